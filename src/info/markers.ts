export const INDEX_MARKER = '\0\b[index\0\b]';

const MARKER = /\0\x08\[([^\0]*)\0\x08\]/g;

/** Replaces each image by its text or its description, and removes every other marker. */
export function expandMarkers(text: string, undescribed: (file: string) => string): string {
  return text.replace(MARKER, (_, marker: string) => {
    if (!marker.startsWith('image')) return '';
    return (
      attribute(marker, 'text') ?? attribute(marker, 'alt') ?? undescribed(attribute(marker, 'src') ?? '')
    );
  });
}

function attribute(marker: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}="(.*?(?<!\\\\)(?:\\\\\\\\)*)"`, 's').exec(marker)?.[1];
  return value?.replace(/\\(["\\])/g, '$1');
}
