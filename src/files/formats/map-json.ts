/** Tells GeoJSON and Esri JSON from a problem file, which has none of these keys. */
export const isMapJson = (text: string): boolean =>
  /"(features|geometry)"\s*:\s*[[{]/.test(text) && !/"format"\s*:\s*"bokbuss-/.test(text);
