import type { ReactNode } from 'react';
import styles from '../shell/frame.module.css';

export function Brand(): ReactNode {
  return (
    <span className={styles.brand}>
      <img src="/icon.svg" alt="" width={26} height={26} />
      Bokbuss
    </span>
  );
}
