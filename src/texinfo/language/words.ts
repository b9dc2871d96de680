/** The words that Texinfo adds to a manual's own, in the order of each language's row. */
// biome-ignore format: a table reads best in rows
const WORDS = {
  en: ['see', 'Appendix', 'Function', 'Macro', 'Special Form', 'Variable', 'User Option', 'Instance Variable', 'Method', 'of', 'on'],
  de: ['siehe', 'Anhang', 'Funktion', 'Makro', 'Spezialform', 'Variable', 'Benutzeroption', 'Instanzvariable', 'Methode', 'von', 'auf'],
  es: ['véase', 'Apéndice', 'Función', 'Macro', 'Forma especial', 'Variable', 'Opción de usuario', 'Variable de instancia', 'Método', 'de', 'en'],
  fr: ['voir', 'Annexe', 'Fonction', 'Macro', 'Forme spéciale', 'Variable', 'Option utilisateur', 'Variable d’instance', 'Méthode', 'de', 'sur'],
  it: ['vedi', 'Appendice', 'Funzione', 'Macro', 'Forma speciale', 'Variabile', 'Opzione utente', 'Variabile di istanza', 'Metodo', 'di', 'su'],
  pt: ['veja', 'Apêndice', 'Função', 'Macro', 'Forma especial', 'Variável', 'Opção de usuário', 'Variável de instância', 'Método', 'de', 'em'],
  ru: ['см.', 'Приложение', 'Функция', 'Макрос', 'Особая форма', 'Переменная', 'Параметр', 'Переменная экземпляра', 'Метод', 'из', 'для'],
};

/** `word` in a `@documentlanguage` such as `pt_BR`, or in English if there is no row for that language. */
export function translate(word: string, language: string): string {
  const row: string[] | undefined = WORDS[language.slice(0, 2) as keyof typeof WORDS];
  return row?.[WORDS.en.indexOf(word)] ?? word;
}
