import { expect, it } from '@jest/globals';
import { shaCrypt } from './sha-crypt.js';

// Made by `openssl passwd -salt 'rounds=1000$pepper'`.
it.each([
  ['sha256', 31, '.3mhAYFfT03JJjvk91vSKt9GeGXEXzqbath000A41J3'],
  ['sha256', 32, '8KRwbsoCNWkzeA5.nRpYPocvyU6oM9q1G6Z0RpPNNtB'],
  ['sha256', 33, 'vw99sy4LkzBB87nOf6.a1YPNS5JAhiI7eJFvjR97ta4'],
  ['sha256', 64, 'QpRAWOVftQU8mqpjTmu5bgMb1HVsTxaq9XagyfsJuJB'],
  ['sha512', 63, '.SsvyKHDUOp6MQ.zrdl2WjM.M2k8kSphdGzgQfGk0K0iLp7HXxNz5.c2QjmxPcDWi/LTI0oVAtTjYqnPyJYYb.'],
  ['sha512', 64, 'UoMScfYiJHtkh2lLIsfVIukUo8k4pUz/JX3y9bBhDHVa7cSw.xHBBi2Jrp4y.3RRpX28a2A/fyj2TYEgm8oF6.'],
  ['sha512', 65, '0ruyfi5A8//58QsdL8XIv4EckBXKrDQl56.2/HafnX08.pC/.1WQBimxQefk2vTcZId12NQiN5BGCaVEeF0jJ.'],
  ['sha512', 128, '7K6c16HhbtMHDSx/bz5LLe5s8iU802K7eCQJjn4oux359HYVffukb7j6NVps3iFxREnce6jKkpBsRnNz2r2Gx/'],
])('agrees with OpenSSL on %s for a password of %d bytes', (algorithm, length, expected) => {
  expect(shaCrypt('x'.repeat(length), { algorithm, salt: 'pepper', rounds: 1000 })).toBe(expected);
});
