import type { Component } from 'vue';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface Option<Value = string> {
  value: Value;
  label: string;
  /** Shown beside the label in a picker, and searched with it. */
  detail?: string;
  /** In a picker, these are picked in its place. */
  members?: Value[];
  icon?: Component;
  disabled?: boolean;
}

export interface MenuItem {
  label: string;
  icon?: Component;
  danger?: boolean;
  disabled?: boolean;
  /** Draws a line above the item. */
  separated?: boolean;
  run: () => unknown;
}

export interface Column<Row> {
  /** Also the name of the slot that draws the cell in place of `text`. */
  key: string;
  label: string;
  /** A grid track, such as `120px` or `2fr`; `1fr` when absent. */
  width?: string;
  align?: 'end';
  text?: (row: Row) => string | number | undefined;
  /** Makes the column sortable. */
  sortBy?: (row: Row) => string | number;
}
