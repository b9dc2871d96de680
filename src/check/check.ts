import type { Diagnostic, Manual } from '../manual/manual';

export function checkManual(manual: Manual): readonly Diagnostic[] {
  return manual.diagnostics();
}
