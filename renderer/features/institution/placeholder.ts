/** A first-time user goes straight to the import, and names their institution later. */
export const PLACEHOLDER_NAME = 'My institution';
