import { shallowRef } from 'vue';

interface Wording {
  title: string;
  message?: string;
  /** Listed under the message. */
  lines?: string[];
  /** The button that says yes, as a verb: `Delete`, `Rename`. */
  action: string;
  danger?: boolean;
}

export interface Question extends Wording {
  field?: {
    label: string;
    value: string;
    isPassword?: boolean;
    /** Of a new password, which is typed twice. */
    shortest?: number;
    error?: string;
  };
  /** It only tells, so it has no Cancel. */
  isNotice?: boolean;
  /** A second way to go on. */
  other?: string;
  answer: (text: string | null) => void;
}

export const question = shallowRef<Question | null>(null);

function ask(asked: Omit<Question, 'answer'>): Promise<string | null> {
  question.value?.answer(null);
  return new Promise((resolve) => {
    question.value = {
      ...asked,
      answer(text: string | null): void {
        question.value = null;
        resolve(text);
      },
    };
  });
}

export async function confirmAction(wording: Wording): Promise<boolean> {
  return (await ask(wording)) !== null;
}

/** For news that must be read, which a toast would take away too soon. */
export async function inform(wording: Omit<Wording, 'action'>): Promise<void> {
  await ask({ ...wording, action: 'Done', isNotice: true });
}

/** Null when cancelled. */
export async function chooseAction(wording: Wording & { other: string }): Promise<'action' | 'other' | null> {
  const answer = await ask(wording);
  return answer === null ? null : answer === wording.other ? 'other' : 'action';
}

/** Gives the trimmed name, or null when cancelled. */
export function askName(wording: Wording & { label?: string; value?: string }): Promise<string | null> {
  const { label = 'Name', value = '', ...rest } = wording;
  return ask({ ...rest, field: { label, value } });
}

/** Null when cancelled. */
export function askPassword(wording: Wording, field: { shortest?: number; error?: string }): Promise<string | null> {
  return ask({ ...wording, field: { label: 'Password', value: '', isPassword: true, ...field } });
}
