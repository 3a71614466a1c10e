import { type ReactNode, useEffect, useRef, useState } from 'react';
import { defineWords, useWords } from '../language/index.js';
import { Field } from './field.js';

const SHORTEST = 12;

const WORDS = defineWords({
  en: {
    password: 'New password',
    hint: `At least ${SHORTEST} characters.`,
    again: 'Repeat it',
    differ: 'The two passwords differ.',
  },
  ja: {
    password: '新しいパスワード',
    hint: `${SHORTEST} 文字以上`,
    again: '確認のため再入力',
    differ: 'パスワードが一致しません。',
  },
});

/** A form's field `password`, typed twice. The form is not sent while the two differ. */
export function NewPasswordFields(): ReactNode {
  const words = useWords(WORDS);
  const [password, setPassword] = useState('');
  const [again, setAgain] = useState('');
  const second = useRef<HTMLInputElement>(null);
  const fault = password === again ? '' : words.differ;
  useEffect(() => second.current?.setCustomValidity(fault), [fault]);

  const secret = { type: 'password', autoComplete: 'new-password', required: true };
  return (
    <>
      <Field
        {...secret}
        label={words.password}
        hint={words.hint}
        name="password"
        minLength={SHORTEST}
        onChange={(event) => setPassword(event.target.value)}
      />
      <Field
        {...secret}
        ref={second}
        label={words.again}
        error={password.startsWith(again) ? undefined : fault}
        onChange={(event) => setAgain(event.target.value)}
      />
    </>
  );
}
