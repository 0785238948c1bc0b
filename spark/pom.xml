<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>nubot</groupId>
    <artifactId>nubot-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nubot-spark</artifactId>
  <name>Nubot sweeps on Spark</name>

  <properties>
    <!-- Laid out as a Spark installation, which is what Spark needs to start executors of its own. -->
    <spark.home>${project.build.directory}/home</spark.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>nubot</groupId>
      <artifactId>nubot-lib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>nubot-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${spark.home}</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${spark.home}/jars</outputDirectory>
              <includeScope>runtime</includeScope>
              <!-- A sweep brings its own. -->
              <excludeGroupIds>nubot</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
