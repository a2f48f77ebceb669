import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Component } from 'vue';
import type { Tone } from './types';

/** Each tone has a shape too, so that colour never carries the meaning alone. */
export const TONE_ICONS: Record<Tone, Component> = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};
