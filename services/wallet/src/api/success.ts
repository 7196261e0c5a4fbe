/** ESS's status message. */
export const SUCCESS = { message: 'success' } as const;

export type Success = typeof SUCCESS;
