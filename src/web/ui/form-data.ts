/** What a form's named fields hold, by name. */
export function textsIn(form: HTMLFormElement): Record<string, string> {
  return Object.fromEntries(
    [...new FormData(form)].filter(
      (entry): entry is [string, string] => !(entry[1] instanceof File),
    ),
  );
}
